package org.ihps.solver.ipopt;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The function types of Ipopt's C interface. Each returns 1 to go on and 0 to stop. */
final class Callbacks {
  private Callbacks() {}

  /** {@code Eval_F_CB} and {@code Eval_Grad_F_CB}. */
  public interface Objective extends Callback {
    int invoke(int n, Pointer x, byte newX, Pointer out, Pointer user);
  }

  /** {@code Eval_G_CB}. */
  public interface Rows extends Callback {
    int invoke(int n, Pointer x, byte newX, int m, Pointer out, Pointer user);
  }

  /** {@code Eval_Jac_G_CB}; without {@code out} it asks for the pattern. */
  public interface Jacobian extends Callback {
    int invoke(
        int n,
        Pointer x,
        byte newX,
        int m,
        int entries,
        Pointer rows,
        Pointer columns,
        @Nullable Pointer out,
        Pointer user);
  }

  /** {@code Eval_H_CB}; without {@code out} it asks for the pattern. */
  public interface Hessian extends Callback {
    int invoke(
        int n,
        Pointer x,
        byte newX,
        double objectiveFactor,
        int m,
        Pointer multipliers,
        byte newMultipliers,
        int entries,
        Pointer rows,
        Pointer columns,
        @Nullable Pointer out,
        Pointer user);
  }

  /** {@code Intermediate_CB}; {@code mode} is 1 in the restoration phase. */
  public interface Intermediate extends Callback {
    int invoke(
        int mode,
        int iteration,
        double objective,
        double primal,
        double dual,
        double mu,
        double stepNorm,
        double regularisation,
        double dualStep,
        double primalStep,
        int trials,
        Pointer user);
  }
}
