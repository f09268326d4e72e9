package org.tfci.rrcbridge.physical;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.tfci.field.ConfigurationException;
import org.tfci.physical.Mode;
import org.tfci.physical.PhysicalConfig;
import org.tfci.physical.Role;
import org.tfci.rrcbridge.message.Report;
import org.tfci.rrcbridge.per.Value;

/** What is known of the dedicated physical channels of one direction. Immutable. */
sealed interface Carrier {
    default Optional<PhysicalConfig> config() {
        return Optional.empty();
    }

    /** Channels that we cannot describe. */
    record Unknown(String reason) implements Carrier {
        static final Unknown UNSEEN = new Unknown("they were not signalled in the messages seen");
        static final Unknown VERY_HIGH_CHIP_RATE = new Unknown("7.68 Mcps TDD is not supported");
    }

    /** Control bits alone, as on an F-DPCH, or no channel at all. */
    record WithoutDch() implements Carrier {}

    /** An FDD DPCH. */
    record Fdd(PhysicalConfig dpch) implements Carrier {
        @Override
        public Optional<PhysicalConfig> config() {
            return Optional.of(dpch);
        }
    }

    /** A TDD CCTrCH, whose two halves may come in different messages. */
    record Tdd(@Nullable TddCommon common, @Nullable TddTimeslots timeslots) implements Carrier {
        @Override
        public Optional<PhysicalConfig> config() {
            return common == null || timeslots == null ? Optional.empty() : Optional.of(common.on(timeslots));
        }
    }

    /** Returns this direction after a {@code UL-CCTrCH} or {@code DL-CCTrCH}. */
    default Carrier afterTdd(Value cctrch, Role direction, OptionalInt messageTime, Report report) {
        Value option = cctrch.find("tddOption").map(Value::chosen).orElse(cctrch);
        if (option.is("tdd768")) {
            return Unknown.VERY_HIGH_CHIP_RATE;
        }
        Mode mode = option.is("tdd128") ? Mode.TDD_128 : Mode.TDD_384;
        Tdd stored = this instanceof Tdd tdd ? tdd : new Tdd(null, null);

        Optional<TddCommon> signalled = cctrch.find("commonTimeslotInfo").map(TddCommon::read);
        TddCommon common = signalled.orElse(stored.common());
        OptionalInt ownTime = cctrch.get("timeInfo").optionalInteger("activationTime");
        OptionalInt start = ownTime.isPresent() || signalled.isEmpty() ? ownTime : messageTime;
        if (common != null && start.isPresent()) {
            common = common.startingAt(start.getAsInt());
        } else if (signalled.isPresent() && signalled.get().repetition().period() > 1) {
            report.note("the " + direction + " multiframe has no activation time, so its offset is given as 0");
        }

        Optional<Value> codes =
                option.find(direction == Role.UPLINK ? "ul-CCTrCH-TimeslotsCodes" : "dl-CCTrCH-TimeslotsCodes");
        if (codes.isEmpty()) {
            TddTimeslots kept = stored.timeslots();
            return new Tdd(common, kept != null && kept.mode().equals(mode) ? kept : null);
        }
        try {
            return new Tdd(common, TddTimeslots.read(codes.get(), mode, direction));
        } catch (ConfigurationException e) {
            report.note("the " + direction + " timeslots cannot exist: " + e.getMessage());
            return new Tdd(common, null);
        }
    }
}
