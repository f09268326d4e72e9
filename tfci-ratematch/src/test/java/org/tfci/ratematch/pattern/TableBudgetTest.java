package org.tfci.ratematch.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class TableBudgetTest {
    private final TableBudget budget = new TableBudget(1 << 20, 256);

    private List<Object> takeAll(int bytes) {
        return new ArrayList<>(Stream.generate(() -> budget.afford(bytes, Object::new))
                .takeWhile(Optional::isPresent)
                .map(Optional::orElseThrow)
                .toList());
    }

    @Test
    void largeTablesLeaveRoomForSmallOnesAndAllStayWithinTheBudget() {
        List<Object> large = takeAll(2000);
        List<Object> small = takeAll(100);

        assertThat(large).hasSizeGreaterThan(200);
        assertThat(small).hasSizeGreaterThan(2000);
        assertThat(2000 * large.size() + 100 * small.size()).isLessThan(1 << 20);
    }

    @Test
    @Timeout(30)
    void collectedTablesAreGivenBack() throws InterruptedException {
        List<Object> owners = takeAll(2000);
        assertThat(budget.afford(3000, Object::new)).isEmpty();

        owners.clear();
        while (budget.afford(3000, Object::new).isEmpty()) {
            System.gc();
            Thread.sleep(10);
        }

        assertThat(takeAll(2000)).isNotEmpty();
    }
}
