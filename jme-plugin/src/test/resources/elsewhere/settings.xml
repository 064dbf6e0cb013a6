<!-- The outer build has already fetched the engine and the plugins, so the game needs no network. -->
<settings>
  <mirrors>
    <mirror>
      <id>fetched</id>
      <mirrorOf>*</mirrorOf>
      <url>@FETCHED@</url>
    </mirror>
  </mirrors>
</settings>
