<?xml version="1.0" encoding="UTF-8"?>
<!-- The window manager of the tests: no animation or snapping, and only the bindings that they use. -->
<openbox_config xmlns="http://openbox.org/3.4/rc">
  <resistance><strength>0</strength><screen_edge_strength>0</screen_edge_strength></resistance>
  <theme><animateIconify>no</animateIconify></theme>
  <resize><drawContents>yes</drawContents><popupShow>Never</popupShow></resize>
  <keyboard>
    <keybind key="A-F4"><action name="Close"/></keybind>
  </keyboard>
  <mouse>
    <dragThreshold>1</dragThreshold>
    <context name="Titlebar">
      <mousebind button="Left" action="Drag"><action name="Move"/></mousebind>
    </context>
    <context name="Frame">
      <mousebind button="A-Right" action="Press"><action name="Resize"><edge>bottomright</edge></action></mousebind>
    </context>
  </mouse>
</openbox_config>
