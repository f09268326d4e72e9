package org.tfci.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** This module's tests run without the Vector API. */
class KernelTest {
    private static final String PROPERTY = "org.tfci.kernel";

    @AfterEach
    void clearTheProperty() {
        System.clearProperty(PROPERTY);
    }

    @ParameterizedTest
    @CsvSource({
        "OpenJDK 64-Bit Server VM, 'mixed mode, sharing', true",
        "OpenJDK 64-Bit Server VM, 'interpreted mode, sharing', false",
        "OpenJDK 64-Bit Server VM, 'mixed mode, emulated-client, sharing', false",
        "Eclipse OpenJ9 VM, JRE 17 Linux, false"
    })
    void needsTheOptimisingCompiler(String name, String info, boolean fast) {
        assertThat(VectorApi.hasOptimisingCompiler(name, info)).isEqualTo(fast);
    }

    @Test
    void withoutTheModulePlainCodeIsPreferred() {
        assertThat(Kernel.VECTOR.isAvailable()).isFalse();
        assertThat(Kernel.PLAIN.require()).hasToString("plain");
        assertThat(Kernel.preferred()).isEqualTo(Kernel.PLAIN);
        System.setProperty(PROPERTY, "PLAIN");
        assertThat(Kernel.preferred()).isEqualTo(Kernel.PLAIN);
    }

    @ParameterizedTest
    @CsvSource({
        "vector, The vector kernel needs the JVM option --add-modules jdk.incubator.vector",
        "simd, 'org.tfci.kernel must be auto, plain or vector, but was simd'"
    })
    void aKernelThatCannotRunIsRefused(String name, String message) {
        System.setProperty(PROPERTY, name);

        assertThatIllegalStateException().isThrownBy(Kernel::preferred).withMessage(message);
    }
}
