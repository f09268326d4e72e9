package org.tfci.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.tfci.code.Bits;
import org.tfci.config.Cctrch;
import org.tfci.config.Configuration;
import org.tfci.field.ConfigurationException;
import org.tfci.field.Problem;
import org.tfci.link.Link;
import org.tfci.link.Providers;
import org.tfci.link.Receiver;
import org.tfci.link.Transmitter;
import org.tfci.physical.Role;

/** What must hold of any configuration that a reader accepts, however senseless it is. */
final class ConfigurationTrial {
    static final Providers PROVIDERS = Providers.load();

    private ConfigurationTrial() {}

    /** Writes it and reads it back, and checks and opens each of its CCTrCHs. */
    static void run(Configuration configuration) {
        assertThat(PROVIDERS.read(PROVIDERS.write(configuration))).isEqualTo(configuration);
        for (Role role : Role.values()) {
            configuration.cctrchs(role).forEach(ConfigurationTrial::opensUnlessCheckFindsAnError);
        }
    }

    private static void opensUnlessCheckFindsAnError(Cctrch cctrch) {
        List<Problem> errors =
                PROVIDERS.check(cctrch).stream().filter(Problem::isError).toList();
        Link link;
        try {
            link = PROVIDERS.open(cctrch);
        } catch (ConfigurationException refusal) {
            assertThat(errors).as("%s", refusal).isNotEmpty();
            assertThat(refusal.reason()).isEqualTo(errors.get(0).reason());
            return;
        }
        assertThat(errors).isEmpty();
        link.newCandidates();
        link.newSelector();
        if (link.hasTfci()) {
            detectsWhatItSends(link);
        }
    }

    private static void detectsWhatItSends(Link link) {
        Transmitter transmitter = link.newTransmitter();
        Receiver receiver = link.newReceiver();
        int tfci = link.cctrch().transport().tfcis().stream().max().orElseThrow();
        byte[] field = new byte[link.layout().places()];
        if (link.cctrch().split().isEmpty()) {
            transmitter.writeTfci(tfci, field, 0);
        } else if (link.dsch().isPresent()) {
            int dschTfci =
                    link.cctrch().split().get().dsch().tfcis().stream().max().orElseThrow();
            transmitter.writeSplitTfci(tfci, dschTfci, field, 0, 0);
        } else {
            return;
        }
        for (int i = 0; i < field.length; i++) {
            field[i] = (byte) (field[i] == Bits.DTX ? 0 : 1 - 2 * field[i]);
        }
        assertThat(receiver.detect(field, 0)).isEqualTo(tfci);
    }
}
