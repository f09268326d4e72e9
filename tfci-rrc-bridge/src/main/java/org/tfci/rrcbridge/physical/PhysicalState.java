package org.tfci.rrcbridge.physical;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.tfci.physical.FddDownlink;
import org.tfci.physical.PhysicalConfig;
import org.tfci.physical.Role;
import org.tfci.rrcbridge.message.CctrchIdentity;
import org.tfci.rrcbridge.message.Report;
import org.tfci.rrcbridge.per.Value;

/** The dedicated physical channels of a phone in CELL_DCH. */
public final class PhysicalState {
    private Carrier uplink = Carrier.Unknown.UNSEEN;
    private Carrier downlink = Carrier.Unknown.UNSEEN;

    /** The FDD downlink's number of codes, which comes with the radio links and not with its slot format. */
    private OptionalInt downlinkCodes = OptionalInt.empty();

    /** Starts with nothing known. */
    public PhysicalState() {}

    /** Makes a copy that changes on its own. */
    public PhysicalState(PhysicalState other) {
        uplink = other.uplink;
        downlink = other.downlink;
        downlinkCodes = other.downlinkCodes;
    }

    /** Applies the physical channel elements of a message. An absent one keeps what is stored. */
    public void apply(Value elements, OptionalInt activationTime, Report report) {
        elements.find("ul-DPCH-Info")
                .or(() -> elements.find("ul-ChannelRequirement", "ul-DPCH-Info"))
                .ifPresent(info -> applyUplink(info.get("modeSpecificInfo").chosen(), activationTime, report));
        if (elements.has("ul-ChannelRequirement") && !elements.has("ul-ChannelRequirement", "ul-DPCH-Info")) {
            report.skipped("the CPCH, which was withdrawn from the standard");
        }
        if (elements.has("dch-Enhancements-Info-FDD")) {
            report.skipped("the DCH enhancements of Release 12");
        }
        Optional<Value> common = elements.find("dl-CommonInformation");
        if (common.isPresent() && common.get().has("modeSpecificInfo", "tdd", "tddOption", "tdd768")) {
            set(Role.DOWNLINK, Carrier.Unknown.VERY_HIGH_CHIP_RATE, report);
        } else {
            common.ifPresent(information -> applyDownlinkCommon(information, report));
            applyRadioLinks(elements.items("dl-InformationPerRL-List"), activationTime, report);
        }
    }

    private void applyUplink(Value mode, OptionalInt activationTime, Report report) {
        if (mode.is("tdd")) {
            applyTdd(
                    Role.UPLINK,
                    mode.items("ul-CCTrCHListToRemove"),
                    mode.items("ul-CCTrCHList"),
                    activationTime,
                    report);
        } else if (mode.has("dpdchPresence", "notPresent")) {
            set(Role.UPLINK, new Carrier.WithoutDch(), report);
        } else {
            Value dpdch = mode.find("dpdchPresence", "present").orElse(mode);
            if (dpdch.has("numberOfTPC-Bits")) {
                report.skipped("the uplink's 4 TPC bits: the slot format is given as for 2");
            }
            set(Role.UPLINK, new Carrier.Fdd(FddChannels.uplink(dpdch)), report);
        }
    }

    private void applyDownlinkCommon(Value common, Report report) {
        // Release 6 puts the element into a choice whose name differs only in case.
        Value choice = common.find("dl-dpchInfoCommon").orElse(common);
        if (choice.has("dl-FDPCH-InfoCommon")) {
            set(Role.DOWNLINK, new Carrier.WithoutDch(), report);
        }
        choice.find("dl-DPCH-InfoCommon", "modeSpecificInfo", "fdd").ifPresent(fdd -> {
            if (fdd.has("dl-rate-matching-restriction")) {
                report.skipped("the downlink's rate matching restriction");
            }
            Carrier carrier = FddChannels.downlink(fdd)
                    .<Carrier>map(Carrier.Fdd::new)
                    .orElse(new Carrier.Unknown("the slot formats without pilots of Release 12 are not supported"));
            set(Role.DOWNLINK, carrier, report);
        });
    }

    /** All radio links carry the same frames, so the first that describes a channel speaks for them. */
    private void applyRadioLinks(List<Value> links, OptionalInt activationTime, Report report) {
        for (Value link : links) {
            Value choice = link.find("dl-dpchInfo").orElse(link);
            Optional<Value> dpch = choice.find("dl-DPCH-InfoPerRL").map(Value::chosen);
            if (dpch.isPresent()) {
                applyRadioLink(dpch.get(), activationTime, report);
                return;
            } else if (choice.has("dl-FDPCH-InfoPerRL")) {
                set(Role.DOWNLINK, new Carrier.WithoutDch(), report);
                return;
            }
        }
    }

    private void applyRadioLink(Value mode, OptionalInt activationTime, Report report) {
        if (mode.is("tdd")) {
            applyTdd(
                    Role.DOWNLINK,
                    mode.items("dl-CCTrChListToRemove"),
                    mode.items("dl-CCTrChListToEstablish"),
                    activationTime,
                    report);
            return;
        }
        OptionalInt codes =
                OptionalInt.of(mode.get("dl-ChannelisationCodeList").items().size());
        if (!codes.equals(downlinkCodes)) {
            report.signalled(Role.DOWNLINK, "physical");
        }
        downlinkCodes = codes;
    }

    private void applyTdd(
            Role direction, List<Value> removed, List<Value> cctrchs, OptionalInt activationTime, Report report) {
        if (removed.stream().anyMatch(id -> id.integer() == CctrchIdentity.FOLLOWED)) {
            set(direction, new Carrier.WithoutDch(), report);
        }
        for (Value cctrch : cctrchs) {
            if (CctrchIdentity.isFollowed(cctrch, direction, report)) {
                set(direction, carrier(direction).afterTdd(cctrch, direction, activationTime, report), report);
            }
        }
    }

    private void set(Role direction, Carrier carrier, Report report) {
        if (carrier instanceof Carrier.Unknown unknown) {
            report.skipped("the " + direction + " physical channels: " + unknown.reason());
        }
        if (direction == Role.UPLINK) {
            uplink = carrier;
        } else {
            downlink = carrier;
        }
        report.signalled(direction, "physical");
    }

    private Carrier carrier(Role direction) {
        return direction == Role.UPLINK ? uplink : downlink;
    }

    /** Returns false if a direction is known to carry no DCH. */
    public boolean mayCarryDch(Role direction) {
        return !(carrier(direction) instanceof Carrier.WithoutDch);
    }

    /** Returns the physical channels of a direction, and adds a warning if they are unknown in whole or in part. */
    public Optional<PhysicalConfig> config(Role direction, List<String> warnings) {
        Carrier carrier = carrier(direction);
        Optional<PhysicalConfig> config = carrier.config();
        if (config.isEmpty()) {
            warnings.add("the " + direction + " physical channels are unknown: "
                    + (carrier instanceof Carrier.Unknown unknown
                            ? unknown.reason()
                            : "the timeslots or what they share are missing"));
        } else if (config.get() instanceof FddDownlink dpch) {
            if (downlinkCodes.isPresent()) {
                return Optional.of(FddChannels.withCodes(dpch, downlinkCodes.getAsInt()));
            }
            warnings.add("the downlink's number of codes was not signalled in the messages seen, and is given as 1");
        }
        return config;
    }
}
