package org.tfci.rrcbridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tfci.rrcbridge.Sketches.ctfcs;
import static org.tfci.rrcbridge.Sketches.down;
import static org.tfci.rrcbridge.Sketches.reconfiguration;
import static org.tfci.rrcbridge.Sketches.setup;
import static org.tfci.rrcbridge.Sketches.up;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tfci.config.RrcState;
import org.tfci.rrc.Change.Outcome;
import org.tfci.rrc.RrcChannel;
import org.tfci.transport.TfciSet;

/** When a request stops waiting for its answer. */
class OpenRequestsTest extends SessionFixture {
    private static final Packet ADDITION = reconfiguration("ul-TFCS.addition: " + ctfcs(0));
    private static final Packet CONTROL = down("transportFormatCombinationControl.allowedTFC-List: [0]");
    private static final Packet CELL_UPDATE = Composer.packet(RrcChannel.UL_CCCH, "cellUpdate: {}");

    @Test
    void aRequestOutlivesOneOfAnotherProcedure() {
        assertThat(apply(setup(), ADDITION, CONTROL, up("radioBearerReconfigurationComplete: {}"))
                        .outcome())
                .isEqualTo(Outcome.CONFIRMED);
    }

    @Test
    void aRequestReplacesAnOpenOneOfItsProcedureAndTransaction() {
        Packet complete = up("radioBearerReconfigurationComplete: {}");

        assertThat(apply(setup(), ADDITION, reconfiguration(""), complete).outcome())
                .isEqualTo(Outcome.CONFIRMED);
        assertThat(apply(complete).outcome()).isEqualTo(Outcome.REQUEST_MISSING);
    }

    @Test
    void aFailureUndoesItsRequestOnceAndTheLaterOnesWithIt() {
        Packet failure = up("radioBearerReconfigurationFailure: {}");

        assertThat(apply(setup(), ADDITION, CONTROL, failure).outcome()).isEqualTo(Outcome.ROLLED_BACK);
        assertThat(apply(failure).outcome()).isEqualTo(Outcome.UNRELATED);
        assertThat(apply(up("transportFormatCombinationControlFailure: {}")).outcome())
                .isEqualTo(Outcome.UNRELATED);
        assertThat(uplink().transport().allowed()).isEqualTo(TfciSet.first(3));
    }

    @Test
    void afterACellUpdateAControlMessageIsNoRepeatButAReconfigurationStillWaits() {
        apply(setup(), ADDITION, CONTROL, CELL_UPDATE);

        assertThat(apply(CONTROL).outcome()).isEqualTo(Outcome.APPLIED);
        assertThat(apply(up("radioBearerReconfigurationComplete: {}")).outcome())
                .isEqualTo(Outcome.CONFIRMED);
    }

    @Test
    void aNewConnectionRequestForgetsTheOldConnectionsRequests() {
        apply(setup(), ADDITION, Composer.packet(RrcChannel.UL_CCCH, "rrcConnectionRequest: {}"));

        assertThat(apply(up("radioBearerReconfigurationFailure: {}"))
                        .configuration()
                        .state())
                .contains(RrcState.IDLE);
    }

    @ParameterizedTest
    @CsvSource({"1, UNRELATED", "2, ROLLED_BACK"})
    void aMeasurementWithoutGapsTakesOverItsTransaction(int transaction, Outcome ofFailure) {
        apply(
                setup(),
                reconfiguration("tgp-SequenceList.tgsn: 4"),
                down("measurementControl-r3: {rrc-TransactionIdentifier: 1, tgp-SequenceShortList.tgcfn: 5}"),
                down("measurementControl-r3.rrc-TransactionIdentifier: " + transaction));

        assertThat(apply(up("measurementControlFailure.rrc-TransactionIdentifier: 1"))
                        .outcome())
                .isEqualTo(ofFailure);
    }
}
