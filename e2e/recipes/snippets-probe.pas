// Calls the snippets' routines, and stands in for a program that holds a file open.

var
  Lock: TFileStream;

procedure TryStructures;
var
  Servers: TServers;
  Pairs: TPairs;
  Table: TTable;
begin
  AddServer(Servers, 'one', 1);
  AddServer(Servers, 'two', 2);
  LogValue('Records', Format('%d %d', [Servers[IndexOfServer(Servers, 'TWO')].Port, IndexOfServer(Servers, 'x')]));
  PutPair(Pairs, 'a', 'old');
  PutPair(Pairs, '工', 'b');
  PutPair(Pairs, 'A', '工');
  LogValue('Pairs', GetPair(Pairs, 'a', '') + GetPair(Pairs, '具', '-') + IntToStr(GetArrayLength(Pairs)));
  AddRow(Table, ['a']);
  AddRow(Table, ['b', '工']);
  LogValue('Table', CellOf(Table, 1, 1) + CellOf(Table, 0, 1) + CellOf(Table, 2, 0) + CellOf(Table, 0, 0));
  LogValue('Split', StringJoin(#10, SplitText(' 工 ;; b;', ';')));
  LogValue('Text', ReplacedText('a工a', 'a', '具') + WithLeadingZeros('7', 3));
  if TextEndsWith('a工', '工') and not TextEndsWith('a工', '具') and not TextEndsWith('a', 'aa') then LogValue('Ends', 'right');
end;

procedure TryPrograms;
var
  Lines: TArrayOfString;
begin
  if ReadOutput(ExpandConstant('{cmd}'), '/c echo a b&echo c', Lines) then LogValue('Output', StringJoin('|', Lines));
  if not ReadOutput(ExpandConstant('{cmd}'), '/c exit 4', Lines) and not ReadOutput('C:\none.exe', '', Lines) then
    LogValue('Failures', 'seen');
  Tell('Told.');
  if AskYesNo('Yes?', True) and not AskYesNo('No?', False) then LogValue('Answers', 'given');
end;

function InitializeSetup: Boolean;
begin
  Log('The named handler runs.');
  if SsSwitch_Has('Lock') then Lock := TFileStream.Create('C:\Tool\data.db', fmOpenRead or fmShareDenyWrite);
  if SsSwitch_Has('Try') then begin
    TryStructures;
    TryPrograms;
  end;
  Result := True;
end;
