type
  IBase = interface(IUnknown) '{0000010b-0000-0000-C000-000000000046}'
    function Next(Count: Integer; out Item: IUnknown): HResult;
    procedure Skip;
    function Clone(): IBase;
  end;
  TEntry = record Id: Integer; Name: String; end;
  IMore = interface(IBase) '{DEADBEEF-1234-5678-9ABC-DEF012345678}'
    procedure Lists(A: array of Word; B: array of const; C: array of TEntry; D: array of TForm; E: array of String);
    procedure Others(A: array of AnsiString; B: array of TSetupStep; C: array of Variant; D: array of AnsiChar);
    procedure Anything(A: const; var B: const);
    function Entry: TEntry;
    function Owner: TControl;
    function Automation: Variant;
  end;
  IAutomated = interface(IDispatch) '{00020401-0000-0000-C000-000000000046}' procedure Run; end;
var O: TObject; Edit: TNewEdit; List: TStringList; I: Integer; B: Boolean; S: String; V: Variant;
procedure Clicked(Sender: TObject); begin (Sender as TNewButton).Caption := TNewButton(Sender).Caption; end;
procedure Automation;
var Other: Variant;
begin
  V.Run; V := CreateOleObject('A.B'); V.Run(); V.Name := 'a'; S := V.Items[1, 'b'].Name;
  V.Items(I + 1).Value := V.Count;
  Other := V.Open(S, [1, 2], V.Path)[0]; V.Item[1] := Other; if V.Count > 0 then I := V.Count + 1; V := Null;
end;
procedure Classes;
var Page: TInputQueryWizardPage;
begin
  O := nil; Edit := nil; B := O = nil; B := nil = Edit; B := WizardForm.DirEdit <> nil; B := Assigned(Edit.Parent);
  Edit := TNewEdit.Create(nil); Edit.Parent := nil; Edit.Create(WizardForm); List := TStringList.Create(); O := List;
  B := O is TNewEdit; B := not (O is TStrings); Edit := O as TNewEdit; Edit := TNewEdit(O); O := TObject(Edit);
  Edit := TNewEdit(Edit); TControl(O).Left := 1; I := Integer(O); O := TObject(I); B := O = Edit; V := TForm;
  O := nil as TForm;
  List[0] := List[I] + List.Strings[1]; List.Objects[I] := Edit; S := List[0][1]; Page.Edits[0].Font.Style := [fsBold];
  Edit.Font.Style := Edit.Font.Style + [fsItalic]; B := fsBold in Edit.Font.Style; Edit.Text; List.Count;
  WizardForm.NextButton.OnClick := @Clicked; WizardForm.NextButton.OnClick(nil); Edit.OnChange := nil;
  Edit.OnChange := WizardForm.NextButton.OnClick; B := Edit.OnChange = nil; TStringList.Create.Free;
  Edit.SetBounds(Edit.Left + 1, ScaleY(2), I, Edit.Parent.Height div 2); WizardForm.Components[0].Name := 'a';
end;
procedure Interfaces;
var Base: IBase; More: IMore; Item: IUnknown; Automated: IAutomated; Entry: TEntry; Plain: IInterface;
begin
  Item := CreateComObject(StringToGuid('x')); Base := IBase(Item); More := IMore(Item); More := IMore(Base);
  Base := More;
  OleCheck(More.Next(1, Item)); More.Clone.Clone().Skip; Base := nil; B := More <> nil; B := Assigned(Item);
  Plain := nil;
  More.Lists([1], [1, 'a'], [Entry], [WizardForm], ['a']); More.Others(['a'], [ssDone], [], ['a']); More.Anything(1, S);
  I := More.Entry.Id; More.Owner.Show; More.Automation.Run; Automated.Run; V := Automated; Base := IBase(O); Item := O;
end;
