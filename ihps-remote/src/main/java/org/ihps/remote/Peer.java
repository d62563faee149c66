package org.ihps.remote;

import java.net.URI;
import org.ihps.domain.InvalidCaseException;

/**
 * Where a heat operator listens.
 *
 * @param url its address; any but loopback must be https
 * @param token what admits the power side
 */
public record Peer(URI url, Token token) {
  /** Refuses an address to which the token could not go safely. */
  public Peer {
    if (url.getRawUserInfo() != null || url.getRawQuery() != null || url.getRawFragment() != null) {
      throw new InvalidCaseException(
          "A heat operator's URL must hold no user, password, query or fragment");
    }
    if (url.getHost() == null
        || url.getPort() > 65_535
        || !String.valueOf(url.getScheme()).matches("https?")) {
      throw new InvalidCaseException("A heat operator's URL looks like https://HOST:PORT");
    }
    if (url.getScheme().equals("http") && !Tls.isLoopback(url.getHost())) {
      throw new InvalidCaseException(
          url.getHost() + " is not a loopback address, so it needs TLS; use https");
    }
  }
}
