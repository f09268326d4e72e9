package org.tfci.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tfci.config.Cctrch;
import org.tfci.kernel.Kernel;
import org.tfci.link.Link;
import org.tfci.link.Providers;
import org.tfci.link.Receiver;
import org.tfci.physical.FddUplink;
import org.tfci.plan.RateMatchPattern;
import org.tfci.ratematch.Patterns;
import org.tfci.testing.Samples;
import org.tfci.testing.Shared;
import org.tfci.transport.Coding;

class WarmUpTest {
    private final Link link = open();
    private final Receiver receiver = link.newReceiver();

    private static Link open() {
        return Providers.load().open(Cctrch.of(FddUplink.dpch(64).build(), Samples.reference()));
    }

    private byte[] frame(int tfci, int amplitude) {
        byte[] soft = new byte[receiver.places()];
        link.newTransmitter().writeTfci(tfci, soft, 0);
        for (int i = 0; i < soft.length; i++) {
            soft[i] = (byte) (amplitude * (1 - 2 * soft[i]));
        }
        return soft;
    }

    @Test
    void leavesTheNarrowingTheFalseAlarmRateAndTheCombiningAsTheyWere() {
        receiver.narrow(tfci -> tfci != 2);
        receiver.setFalseAlarmRate(1e-6);
        assertThat(receiver.combine(0, frame(1, 50), 0)).isEqualTo(1);

        link.warmUp(Duration.ofMillis(50));

        assertThat(receiver.confidence()).isEqualTo(1);
        assertThat(receiver.combine(1, frame(3, 5), 0)).isEqualTo(1);
        assertThat(receiver.detect(frame(2, 50), 0)).isEqualTo(Receiver.NO_DECISION);
    }

    @Test
    void givesUpAtItsLimit() {
        assertThat(link.warmUp(Duration.ZERO)).isFalse();
        assertThatThrownBy(() -> link.warmUp(Duration.ofSeconds(-1)))
                .hasMessage("The warm-up's limit must not be negative, but was PT-1S");
    }

    @Test
    void inAFreshJvmTheFirstFramesAfterItAllocateNothing() throws Exception {
        Shared.need(Kernel.preferred() == Kernel.VECTOR, "the vector kernel is not in use");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "--add-modules=jdk.incubator.vector",
                        "-XX:PerMethodRecompilationCutoff=-1",
                        "-XX:PerMethodTrapLimit=100000",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Host.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsPattern("cold: [1-9]\\d* bytes")
                .contains("finished: true, warm: 0 bytes");
        assertThat(process.waitFor()).isZero();
    }

    /** Counts the bytes of noisy and of silent frames, and of rate matching, before and after warming up. */
    static final class Host {
        private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        private static final int FRAMES = 200;

        private Host() {}

        public static void main(String[] args) {
            Link link = open();
            Receiver receiver = link.newReceiver();
            long cold = allocated(receiver);
            boolean finished = link.warmUp(Duration.ofMinutes(2));
            long warm = allocated(receiver);
            System.out.println("cold: " + cold + " bytes, finished: " + finished + ", warm: " + warm + " bytes");
        }

        private static long allocated(Receiver receiver) {
            byte[] bytes = new byte[FRAMES + receiver.places()];
            float[] floats = new float[bytes.length];
            Random random = new Random(1);
            for (int i = 0; i < FRAMES; i++) {
                floats[i] = (float) random.nextGaussian();
                bytes[i] = (byte) (20 * floats[i]);
            }
            List<RateMatchPattern> patterns = List.of(
                    Patterns.downlink(Coding.TURBO, 180, 150),
                    Patterns.downlink(Coding.CONVOLUTIONAL_THIRD, 90, 135),
                    Patterns.downlink(Coding.CONVOLUTIONAL_THIRD, 36, 200));
            byte[] bytesOut = new byte[FRAMES];
            float[] floatsOut = new float[FRAMES];
            long before = THREADS.getCurrentThreadAllocatedBytes();
            for (int offset = 0; offset <= FRAMES; offset++) {
                receiver.detect(bytes, offset);
                receiver.detect(floats, offset);
                receiver.confidence();
                RateMatchPattern pattern = patterns.get(offset % patterns.size());
                pattern.apply(bytes, 0, bytesOut, 0);
                pattern.undo(bytes, 0, bytesOut, 0);
                pattern.undo(floats, 0, floatsOut, 0);
            }
            return THREADS.getCurrentThreadAllocatedBytes() - before;
        }
    }
}
