<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-dewline">
    <comment>Dewline session</comment>
    <sub-class-of type="application/json"/>
    <icon name="dewline"/>
    <glob pattern="*.dewline"/>
  </mime-type>
</mime-info>
