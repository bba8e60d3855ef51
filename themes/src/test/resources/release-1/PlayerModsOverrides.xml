<ConfigOverrides>
  <Mod GUID="ada.farm">
    <Section Name="Field">
      <Entry Key="Barns" Value="8" />
    </Section>
  </Mod>
</ConfigOverrides>
