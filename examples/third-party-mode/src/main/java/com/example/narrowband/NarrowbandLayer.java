package com.example.narrowband;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tfci.code.TfciCode;
import org.tfci.code.TfciLayout;
import org.tfci.coding.BlockCode;
import org.tfci.plan.Allocation;
import org.tfci.plan.Capacity;
import org.tfci.spi.PhysicalLayer;

/** Describes the mode's frames. Detection, the choice of N_data and rate matching are then the library's work. */
record NarrowbandLayer(NarrowbandConfig config) implements PhysicalLayer {
    /** The first order Reed-Muller code of length 16. The basis is all that the library's decoders need. */
    static final BlockCode CODE = BlockCode.of(16, 0xAAAA, 0xCCCC, 0xF0F0, 0xFF00, 0xFFFF);

    private static final int BITS_PER_CARRIER = 100;
    private static final int SPREADING_FACTOR = 1;

    @Override
    public Optional<TfciCode> code() {
        return Optional.of(CODE);
    }

    @Override
    public TfciLayout layout(int shape) {
        return TfciLayout.cyclic(CODE.length(), config.tfciCopies() * CODE.length());
    }

    /** Each combination takes the fewest carriers that the puncturing limit allows. */
    @Override
    public Capacity capacity(int shape) {
        List<Allocation> offers = IntStream.rangeClosed(1, config.carriers())
                .mapToObj(carriers -> Allocation.of(carriers * BITS_PER_CARRIER, SPREADING_FACTOR, carriers))
                .toList();
        return Capacity.leastFitting(offers, config.limit());
    }
}
