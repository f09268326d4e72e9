/** An invented radio mode. Hosts reach it only as a service; META-INF/services says the same for the class path. */
module com.example.narrowband {
    requires org.tfci.coding;

    provides org.tfci.spi.ModeProvider with
            com.example.narrowband.NarrowbandProvider;
}
