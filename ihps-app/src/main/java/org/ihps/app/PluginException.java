package org.ihps.app;

/** A plugin threw where it should have answered. The message names the plugin. */
public final class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1;

  PluginException(String message, Throwable cause) {
    super(message + ": " + cause, cause);
  }
}
