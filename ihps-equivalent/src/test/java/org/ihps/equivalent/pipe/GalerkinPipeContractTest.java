package org.ihps.equivalent.pipe;

import org.ihps.domain.heat.PipeModel;
import org.ihps.model.kit.PipeModelContract;

class GalerkinPipeContractTest extends PipeModelContract {
  @Override
  protected PipeModel model() {
    return new GalerkinPipe();
  }
}
