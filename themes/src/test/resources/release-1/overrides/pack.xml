<ConfigOverrides>
  <Mod GUID="ada.farm">
    <Section Name="Field">
      <Entry Key="Sacks" Value="7" />
    </Section>
  </Mod>
</ConfigOverrides>
