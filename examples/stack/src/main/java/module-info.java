/** A small stack. It requires no mode: the providers on the module path are bound as services. */
module com.example.stack {
    requires org.tfci.api;
}
