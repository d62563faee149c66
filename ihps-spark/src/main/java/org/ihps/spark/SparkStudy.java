package org.ihps.spark;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.ihps.app.cli.StudyCommand;

/** The class that spark-submit starts. It takes the arguments of {@code ihps study}. */
public final class SparkStudy {
  private SparkStudy() {}

  /** Runs the study and exits with its status. */
  public static void main(String[] args) {
    PrintWriter out =
        new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
    PrintWriter err =
        new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
    System.exit(StudyCommand.run(new SparkExecutor(), out, err, args));
  }
}
