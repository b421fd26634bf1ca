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

// The product codes that share an upgrade code. They come as a list, since removing one renumbers the others.
function SsMsi_ProductsOf(UpgradeCode: String): TArrayOfString;
var
  Products: TArrayOfString;
  Product: String;
  Count: Integer;
begin
  repeat
    Product := StringOfChar(' ', 39);
    if SsMsi_Related(UpgradeCode, 0, Count, Product) <> 0 then Break;
    SetLength(Product, 38);
    SetArrayLength(Products, Count + 1);
    Products[Count] := Product;
    Count := Count + 1;
  until False;
  Result := Products;
end;

// Code is a product code, or the upgrade code that a product's versions share. Minimum may be empty.
function SsMsi_Has(Code, Minimum: String): Boolean;
var
  Products: TArrayOfString;
  Index: Integer;
begin
  Result := SsMsi_HasProduct(Code, Minimum);
  Products := SsMsi_ProductsOf(Code);
  for Index := 0 to GetArrayLength(Products) - 1 do
    Result := Result or SsMsi_HasProduct(Products[Index], Minimum);
end;
