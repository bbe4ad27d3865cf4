<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.dewline.Dewline</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Dewline</name>
  <summary>Charts, states and cycles of refrigerants and blends</summary>
  <summary xml:lang="de">Diagramme, Zustände und Kreisprozesse von Kältemitteln und Gemischen</summary>
  <summary xml:lang="es">Diagramas, estados y ciclos de refrigerantes y mezclas</summary>
  <summary xml:lang="zh-CN">制冷剂及其混合物的图表、状态与循环</summary>
  <description>
    <p>
      Dewline draws p–h, T–s and other charts of refrigerants and of your own blends, looks up states, and computes
      cycles up to CO2 boosters with ejectors. It ranks replacements, searches for new blends, and shows how far a
      compact equation of state deviates. Plots and tables can be exported.
    </p>
  </description>
  <launchable type="desktop-id">dewline.desktop</launchable>
  <provides>
    <binary>dewline</binary>
    <mediatype>application/x-dewline</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.1.0" date="2026-12-21"/>
  </releases>
</component>
