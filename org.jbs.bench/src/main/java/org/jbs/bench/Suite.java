package org.jbs.bench;

/**
 * A benchmark that prints tables. The suite {@code xyz} is {@code org.jbs.bench.xyz.XyzSuite}, with
 * a public constructor.
 */
public interface Suite {
  void run(Bench bench) throws Exception;
}
