package org.jbs.dsl.internal;

import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.jbs.dsl.Diagnostic;
import org.jbs.dsl.internal.analysis.Analysis;
import org.jbs.dsl.internal.syntax.JbsResource;
import org.jspecify.annotations.Nullable;

/** Hands the language's checks to hosts that know only Xtext. */
public final class JbsValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(
      Resource resource, CheckMode mode, @Nullable CancelIndicator indicator) {
    Analysis analysis =
        Analysis.of((JbsResource) resource, () -> indicator != null && indicator.isCanceled());
    return analysis.diagnostics().stream().map(diagnostic -> issue(resource, diagnostic)).toList();
  }

  private static Issue issue(Resource resource, Diagnostic diagnostic) {
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setSeverity(Severity.valueOf(diagnostic.severity().name()));
    issue.setType(CheckType.FAST);
    issue.setCode(diagnostic.code());
    issue.setMessage(diagnostic.message());
    issue.setUriToProblem(resource.getURI());
    issue.setOffset(diagnostic.offset());
    issue.setLength(diagnostic.length());
    issue.setLineNumber(diagnostic.line());
    issue.setColumn(diagnostic.column());
    return issue;
  }
}
