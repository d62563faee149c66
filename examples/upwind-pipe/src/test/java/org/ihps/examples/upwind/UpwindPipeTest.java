package org.ihps.examples.upwind;

import org.ihps.domain.heat.PipeModel;
import org.ihps.model.kit.PipeModelContract;

class UpwindPipeTest extends PipeModelContract {
  @Override
  protected PipeModel model() {
    return new UpwindPipe();
  }
}
