// Rules of the Windows firewall.
//: SsFirewallNotAdded = Setup could not add the firewall rule %1. netsh ended with exit code %2.
//: SsFirewallRefused = A firewall rule cannot be made with "%1".

// netsh has no way to escape a quote.
function SsFirewall_Quoted(Text: String): String;
begin
  if (Text = '') or (Pos('' + '"', Text) > 0) then SsRecipe_Fail('SsFirewallRefused', [Text]);
  Result := '"' + Text + '"';
end;

// Ports may come from a field. Anything but numbers and ranges could widen the rule.
function SsFirewall_Ports(Ports: String): String;
var
  Index: Integer;
begin
  StringChangeEx(Ports, ' ', '', True);
  if Ports = '' then SsRecipe_Fail('SsFirewallRefused', [Ports]);
  for Index := 1 to Length(Ports) do
    if Pos('' + Ports[Index], '0123456789,-') = 0 then SsRecipe_Fail('SsFirewallRefused', [Ports]);
  Result := Ports;
end;

// Each of Rules is what netsh takes after the name. They share that name, and replace all that have it.
procedure SsFirewall_Add(Name: String; Rules: TArrayOfString);
var
  Netsh, Named: String;
  Index, Code: Integer;
begin
  Name := Trim(Name);
  // To netsh, that name means every rule of the PC.
  if SameText(Name, 'all') then SsRecipe_Fail('SsFirewallRefused', [Name]);
  Netsh := ExpandConstant('{sys}\netsh.exe');
  Named := ' rule name=' + SsFirewall_Quoted(Name);
  SsUndo_NoteCommand('firewall rule ' + Name, Netsh, 'advfirewall firewall delete' + Named);
  SsCommand_Run(Netsh, 'advfirewall firewall delete' + Named, SW_HIDE);
  for Index := 0 to GetArrayLength(Rules) - 1 do begin
    Code := SsCommand_Run(Netsh, 'advfirewall firewall add' + Named + ' ' + Rules[Index], SW_HIDE);
    if Code <> 0 then SsRecipe_Fail('SsFirewallNotAdded', [Name, IntToStr(Code)]);
  end;
  Log('Added the firewall rule ' + Name + '.');
end;
