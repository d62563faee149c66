package org.ihps.domain.result;

import java.util.Optional;
import org.ihps.domain.CarriedState;

/**
 * One step of a rolling horizon.
 *
 * @param result the part to be carried out, with its own costs and replay; its hours count from the
 *     window's start
 * @param next the state after that part, if there is a plan
 */
public record Window(DispatchResult result, Optional<CarriedState> next) {}
