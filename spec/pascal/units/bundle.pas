// Unpacks a folder of files that Setup carries for a recipe, and gives the path of one of them.
function SsBundle_Unpack(Folder, Name: String): String;
begin
  Result := ExpandConstant('{tmp}\') + Folder + '\' + Name;
  ExtractTemporaryFiles('{tmp}\' + Folder + '\*');
end;
