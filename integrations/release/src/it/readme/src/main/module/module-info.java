module demo {
    requires dev.orecord.runtime;
}
