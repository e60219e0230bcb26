<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.jbs.feature" version="@version@" label="JBS" provider-name="JBS">
  <description>A language and editor for planning radio networks, with a proof of each answer's quality.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">JBS is made available under the Eclipse Public License 2.0. The libraries in org.jbs.libraries keep their own licences.</license>

  <plugin id="org.jbs.solvers" version="@version@"/>
  <plugin id="org.jbs.dsl" version="@version@"/>
  <plugin id="org.jbs.dsl.ide" version="@version@"/>
  <plugin id="org.jbs.dsl.ui" version="@version@"/>
  <plugin id="org.jbs.libraries" version="@version@"/>
  <plugin id="org.jbs.libraries.linux.x86_64" version="@version@" os="linux" arch="x86_64" fragment="true"/>
  <plugin id="org.jbs.libraries.linux.aarch64" version="@version@" os="linux" arch="aarch64" fragment="true"/>
  <plugin id="org.jbs.libraries.macosx.x86_64" version="@version@" os="macosx" arch="x86_64" fragment="true"/>
  <plugin id="org.jbs.libraries.macosx.aarch64" version="@version@" os="macosx" arch="aarch64" fragment="true"/>
  <plugin id="org.jbs.libraries.win32.x86_64" version="@version@" os="win32" arch="x86_64" fragment="true"/>
</feature>
