// Windows Installer: its products, and values for its command line.

function SsMsi_State(ProductCode: String): Integer;
  external 'MsiQueryProductStateW@msi.dll stdcall delayload';
function SsMsi_Info(ProductCode, Name, Buffer: String; var Size: Cardinal): Integer;
  external 'MsiGetProductInfoW@msi.dll stdcall delayload';
function SsMsi_Related(UpgradeCode: String; Reserved, Index: Integer; Buffer: String): Integer;
  external 'MsiEnumRelatedProductsW@msi.dll stdcall delayload';

// It doubles a quote, and gives backslashes no meaning.
function SsMsi_Enclose(Text: String): String;
begin
  StringChangeEx(Text, '"', '""', True);
  Result := '"' + Text + '"';
end;

function SsMsi_Quote(Text: String): String;
begin
  if SsCommand_Quote(Text) = Text then Result := Text else Result := SsMsi_Enclose(Text);
end;

function SsMsi_HasProduct(ProductCode, Minimum: String): Boolean;
var
  Version: String;
  Size: Cardinal;
begin
  // 5 is installed, as opposed to advertised, or installed for somebody else.
  Result := SsMsi_State(ProductCode) = 5;
  if not Result or (Minimum = '') then Exit;
  Size := 64;
  Version := StringOfChar(' ', Size);
  Result := SsMsi_Info(ProductCode, 'VersionString', Version, Size) = 0;
  SetLength(Version, Size);
  Result := Result and SsVersion_Is(Version, '>=', Minimum);
end;

// Code is a product code, or the upgrade code that a product's versions share. Minimum may be empty.
function SsMsi_Has(Code, Minimum: String): Boolean;
var
  Product: String;
  Index: Integer;
begin
  Result := SsMsi_HasProduct(Code, Minimum);
  Product := StringOfChar(' ', 38);
  Index := 0;
  while not Result and (SsMsi_Related(Code, 0, Index, Product) = 0) do begin
    Result := SsMsi_HasProduct(Product, Minimum);
    Index := Index + 1;
  end;
end;
