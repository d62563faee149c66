package org.ihps.equivalent.pipe;

import org.ihps.domain.heat.PipeModel;
import org.ihps.model.kit.PipeModelContract;

class NodePipeContractTest extends PipeModelContract {
  @Override
  protected PipeModel model() {
    return new NodePipe();
  }
}
