// Keep a list of records
// Declares a record type, and a list of them that grows.

type
  TServer = record
    Name: String;
    Port: Integer;
  end;
  TServers = array of TServer;

procedure AddServer(var Servers: TServers; Name: String; Port: Integer);
var
  Count: Integer;
begin
  Count := GetArrayLength(Servers);
  SetArrayLength(Servers, Count + 1);
  Servers[Count].Name := Name;
  Servers[Count].Port := Port;
end;

// -1 if there is none of that name.
function IndexOfServer(Servers: TServers; Name: String): Integer;
begin
  Result := GetArrayLength(Servers) - 1;
  while (Result >= 0) and not SameText(Servers[Result].Name, Name) do
    Result := Result - 1;
end;
