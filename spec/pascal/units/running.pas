// The programs that run on this PC.

type
  SsRunning_Entry = record
    Size, Usage, Id, Heap, Module, Threads, Parent, Priority, Flags: Cardinal;
    Name: array[0..259] of Char;
  end;
  SsRunning_Process = record
    Id: Cardinal;
    Name: String;
  end;
  SsRunning_List = array of SsRunning_Process;

function SsRunning_Snapshot(Flags, Id: Cardinal): Integer;
  external 'CreateToolhelp32Snapshot@kernel32.dll stdcall';
function SsRunning_First(Snapshot: Integer; var Entry: SsRunning_Entry): Integer;
  external 'Process32FirstW@kernel32.dll stdcall';
function SsRunning_Next(Snapshot: Integer; var Entry: SsRunning_Entry): Integer;
  external 'Process32NextW@kernel32.dll stdcall';

function SsRunning_All: SsRunning_List;
var
  Snapshot, More, Count, Index: Integer;
  Entry: SsRunning_Entry;
  All: SsRunning_List;
begin
  Snapshot := SsRunning_Snapshot(2, 0);
  Entry.Size := 556;
  More := SsRunning_First(Snapshot, Entry);
  while More <> 0 do begin
    SetArrayLength(All, Count + 1);
    All[Count].Id := Entry.Id;
    Index := 0;
    while Entry.Name[Index] <> #0 do begin
      All[Count].Name := All[Count].Name + Entry.Name[Index];
      Index := Index + 1;
    end;
    Count := Count + 1;
    More := SsRunning_Next(Snapshot, Entry);
  end;
  SsPause_Close(Snapshot);
  Result := All;
end;
