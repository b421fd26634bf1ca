function SsCustomType_Text(Param: String): String;
begin
  Result := SetupMessage(msgCustomInstallation);
end;
