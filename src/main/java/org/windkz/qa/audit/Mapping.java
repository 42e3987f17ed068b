package org.windkz.qa.audit;

import java.util.Optional;

/** The cells through which a Kz formula was driven. */
record Mapping(Height z, Optional<Ref> exposure) {}
