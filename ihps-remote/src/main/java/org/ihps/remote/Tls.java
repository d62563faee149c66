package org.ihps.remote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.ihps.domain.InvalidCaseException;
import org.jspecify.annotations.Nullable;

/** One side's own certificate, and those that it trusts. */
public final class Tls {
  private final KeyManager @Nullable [] identity;
  private final TrustManager @Nullable [] trusted;

  private Tls(KeyManager @Nullable [] identity, TrustManager @Nullable [] trusted) {
    this.identity = identity;
    this.trusted = trusted;
  }

  /**
   * No certificate of its own. A client trusts the JDK's authorities; a server speaks plain HTTP.
   */
  public static Tls defaults() {
    return new Tls(null, null);
  }

  /** With the key and certificate in a PKCS #12 file. */
  public Tls withIdentity(Path keyStore, char[] password) {
    try (InputStream in = Files.newInputStream(keyStore)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(in, password);
      KeyManagerFactory keys =
          KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
      keys.init(store, password);
      return new Tls(keys.getKeyManagers(), trusted);
    } catch (IOException | GeneralSecurityException e) {
      throw new InvalidCaseException(
          keyStore + " cannot be read as a PKCS #12 key store; check the path and the password");
    }
  }

  /** Trusting only the certificates in a PEM file. A server then demands one of each client. */
  public Tls trusting(Path certificates) {
    try (InputStream in = Files.newInputStream(certificates)) {
      KeyStore store = KeyStore.getInstance("PKCS12");
      store.load(null, null);
      for (Certificate certificate :
          CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("peer-" + store.size(), certificate);
      }
      if (store.size() == 0) {
        throw new CertificateException("empty");
      }
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(store);
      return new Tls(identity, trust.getTrustManagers());
    } catch (IOException | GeneralSecurityException e) {
      throw new InvalidCaseException(
          certificates + " cannot be read as PEM certificates; check the path");
    }
  }

  boolean hasIdentity() {
    return identity != null;
  }

  boolean namesPeers() {
    return trusted != null;
  }

  SSLContext context() {
    try {
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(identity, trusted, null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Whether a host may go without TLS. No name is looked up. */
  static boolean isLoopback(String host) {
    return host.matches("(?i)localhost|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|::1|\\[::1]");
  }
}
