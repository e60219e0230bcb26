<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.jbs.feature" version="@version@" url="features/org.jbs.feature_@version@.jar">
    <category name="planning"/>
  </feature>
  <category-def name="planning" label="Radio Network Planning">
    <description>The JBS language, its editor and its solvers.</description>
  </category-def>
</site>
