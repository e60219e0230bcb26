package org.jbs.dsl.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.impl.ResourceDescriptionsData;
import org.eclipse.xtext.resource.persistence.SourceLevelURIsAdapter;
import org.jbs.dsl.internal.output.NamedFiles;
import org.jbs.dsl.internal.output.Outputs;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jspecify.annotations.Nullable;

/** What a generator must know of the other models in its host's build. */
final class GeneratorRun extends AdapterImpl {
  private final ResourceSet resources;
  private final Set<URI> done = new HashSet<>();
  private Optional<Set<Object>> inputs = Optional.empty();
  private Optional<RuntimeException> failure = Optional.empty();

  private GeneratorRun(ResourceSet resources) {
    this.resources = resources;
  }

  static GeneratorRun of(JbsResource model) {
    ResourceSet resources =
        Objects.requireNonNullElseGet(model.getResourceSet(), ResourceSetImpl::new);
    if (EcoreUtil.getExistingAdapter(resources, GeneratorRun.class) instanceof GeneratorRun run) {
      return run;
    }
    GeneratorRun run = new GeneratorRun(resources);
    resources.eAdapters().add(run);
    return run;
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return GeneratorRun.class.equals(type);
  }

  /**
   * Returns where a model's outputs go: the top, or for models of one name the folders that tell
   * them apart, such as {@code north/}. Xtext does not say where the source folders start.
   */
  String folderOf(JbsResource model) {
    Path own = model.file().resolveSibling("");
    List<Path> namesakes = namesakes(model);
    Path common = own;
    while (common.getParent() != null && !allStartWith(namesakes, common)) {
      common = common.getParent();
    }
    return common.equals(own)
        ? ""
        : common.relativize(own).toString().replace(File.separatorChar, '/') + "/";
  }

  /** Tells whether a model is the first of several of one name, none of which writes to the top. */
  boolean startsNamesakes(JbsResource model) {
    List<Path> namesakes = namesakes(model);
    return namesakes.size() > 1
        && namesakes.get(0).equals(model.file())
        && namesakes.stream().noneMatch(file -> allStartWith(namesakes, file.resolveSibling("")));
  }

  /** Returns the identities of the files that the build's models read. */
  Set<Object> inputs() {
    inputs = inputs.or(() -> Optional.of(NamedFiles.of(models())));
    return inputs.orElseThrow();
  }

  void fail(RuntimeException cause) {
    failure = failure.or(() -> Optional.of(cause));
  }

  /**
   * Throws the first failure once the last model is done. A generator has no other way to fail its
   * host's build, and an earlier exception would leave the other models with their older outputs.
   */
  void finish(JbsResource model) {
    done.add(model.getURI());
    SourceLevelURIsAdapter sources = SourceLevelURIsAdapter.findInstalledAdapter(resources);
    if (sources == null
        || sources.getSourceLevelURIs().stream()
            .filter(GeneratorRun::isModel)
            .allMatch(done::contains)) {
      resources.eAdapters().remove(this);
      if (failure.isPresent()) {
        throw failure.get();
      }
    }
  }

  private List<Path> namesakes(JbsResource model) {
    String stem = Outputs.stem(model.file());
    return models().stream().filter(other -> Outputs.stem(other).equalsIgnoreCase(stem)).toList();
  }

  /** An incremental build loads only the changed models, but has them all in its index. */
  private List<Path> models() {
    Set<URI> all = new HashSet<>();
    resources.getResources().forEach(resource -> all.add(resource.getURI()));
    ResourceDescriptionsData index =
        ResourceDescriptionsData.ResourceSetAdapter.findResourceDescriptionsData(resources);
    if (index != null) {
      all.addAll(index.getAllURIs());
    }
    return all.stream()
        .filter(uri -> isModel(uri) && uri.isFile())
        .map(uri -> Path.of(uri.toFileString()).toAbsolutePath().normalize())
        .distinct()
        .sorted()
        .toList();
  }

  private static boolean allStartWith(List<Path> files, Path folder) {
    return files.stream().allMatch(file -> file.startsWith(folder));
  }

  private static boolean isModel(@Nullable URI uri) {
    return uri != null && "jbs".equals(uri.fileExtension());
  }
}
