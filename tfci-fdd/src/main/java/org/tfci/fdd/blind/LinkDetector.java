package org.tfci.fdd.blind;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tfci.blind.BlindDetection.Method;
import org.tfci.blind.BlindDetector;
import org.tfci.link.Link;
import org.tfci.plan.Segment;

/** One thread's detectors for the channels of a link, and the lookups that join their results. */
final class LinkDetector implements BlindDetector {
    private final Link link;
    private final Methods methods;

    /** By channel; null for one that is not decoded. */
    private final @Nullable ChannelDetector[] detectors;

    /** By channel and the TFI of its guide; empty for a channel without one. */
    private final int[][] guided;

    /** The formats of one combination. A channel that needs no detection has them in all. */
    private final int[] anyTfis;

    private double leastStanding;
    private @Nullable ChannelDetector last;

    LinkDetector(Link link, Methods methods) {
        this.link = link;
        this.methods = methods;
        detectors = new ChannelDetector[link.channelCount()];
        guided = new int[link.channelCount()][0];
        anyTfis = new int[link.channelCount()];
        int[] tfcis = link.cctrch().transport().tfcis().stream().toArray();
        for (int channel = 0; channel < link.channelCount(); channel++) {
            anyTfis[channel] = link.segment(tfcis[0], channel).tfi().value();
            if (methods.method(channel).decodes()) {
                detectors[channel] = new ChannelDetector(methods.method(channel), formats(tfcis, channel));
            } else if (methods.method(channel) == Method.GUIDED) {
                guided[channel] = byGuide(tfcis, channel, methods.guide(channel));
            }
        }
        setThresholdDb(DEFAULT_THRESHOLD_DB);
    }

    private List<Segment> formats(int[] tfcis, int channel) {
        return methods.usage(channel).tfis().stream()
                .map(tfi -> Arrays.stream(tfcis)
                        .mapToObj(tfci -> link.segment(tfci, channel))
                        .filter(segment -> segment.tfi().equals(tfi))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }

    private int[] byGuide(int[] tfcis, int channel, int guide) {
        int[] tfis = new int[methods.usage(guide).channel().formats().size()];
        Arrays.fill(tfis, FRAME_ERROR);
        for (int tfci : tfcis) {
            tfis[link.segment(tfci, guide).tfi().value()] =
                    link.segment(tfci, channel).tfi().value();
        }
        return tfis;
    }

    @Override
    public int places(int channel) {
        return detector(channel).places();
    }

    @Override
    public int detect(int channel, float[] soft, int offset) {
        ChannelDetector detector = detector(channel);
        int tfi = detector.detect(soft, offset, leastStanding);
        last = detector;
        return tfi;
    }

    @Override
    public int detect(int channel, byte[] soft, int offset) {
        ChannelDetector detector = detector(channel);
        int tfi = detector.detect(soft, offset, leastStanding);
        last = detector;
        return tfi;
    }

    @Override
    public int readBlocks(byte[] out, int offset) {
        return last == null ? 0 : last.readBlocks(out, offset);
    }

    @Override
    public int guidedTfi(int channel, int guideTfi) {
        if (methods.method(channel) != Method.GUIDED) {
            throw wrongMethod(channel, "has no guide");
        }
        checkArgument(
                guideTfi >= FRAME_ERROR && guideTfi < guided[channel].length, "The guide has no TFI %s", guideTfi);
        return lookUp(channel, guideTfi);
    }

    @Override
    public int tfci(int[] tfis, int offset) {
        Objects.checkFromIndexSize(offset, anyTfis.length, tfis.length);
        for (int channel = 0; channel < anyTfis.length; channel++) {
            if (methods.method(channel) == Method.NONE) {
                tfis[offset + channel] = anyTfis[channel];
            } else if (methods.method(channel) == Method.GUIDED) {
                tfis[offset + channel] = lookUp(channel, tfis[offset + methods.guide(channel)]);
            }
        }
        return link.tfci(tfis, offset);
    }

    @Override
    public void setThresholdDb(double decibels) {
        if (decibels < 0 || Double.isNaN(decibels)) {
            throw new IllegalArgumentException("The threshold D must be 0 dB or more, but was " + decibels);
        }
        leastStanding = Math.pow(10, -decibels / 10);
    }

    private int lookUp(int channel, int guideTfi) {
        return guideTfi >= 0 && guideTfi < guided[channel].length ? guided[channel][guideTfi] : FRAME_ERROR;
    }

    private ChannelDetector detector(int channel) {
        ChannelDetector detector = detectors[methods.checkChannel(channel)];
        if (detector == null) {
            throw wrongMethod(channel, "is not decoded");
        }
        return detector;
    }

    private IllegalArgumentException wrongMethod(int channel, String fault) {
        return new IllegalArgumentException(
                methods.usage(channel).channel() + " " + fault + ": its method is " + methods.method(channel));
    }
}
