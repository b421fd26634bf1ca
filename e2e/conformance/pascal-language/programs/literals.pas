const
  Sum = 1 + 'a'; Cut = 'a' + 1; One = #65 + ''; Copied = One; Line = #13#10; Mixed = Line + 'é€'; Wide = 'x' + Line;
  Half = 1 / 2; Real = 1 / 2.0; Big = $100000000 + 1; Lost = 1 + $100000000; Step = ssInstall; Next = ssInstall + 1;
  Same = 'ab' = 'ab'; Both = True and False; Mask = not 5; Minus = -2 * 3; Whole = 7.0 div 2; Grouped = (1 + 2) * 3;
var V: Variant; S: String; A: AnsiString; C: Char; E: Extended;
procedure Numbers;
begin
  V := 2147483647; V := 2147483648; V := -2147483648; V := 4294967295; V := 4294967296; V := 9223372036854775807;
  V := 9223372036854775808; V := 99999999999999999999999; V := $; V := $7FFFFFFF; V := $80000000; V := $ffffffff;
  V := $FFFFFFFFFFFFFFFF; V := $8000000000000001; V := $10000000000000001; V := 0007; V := $00000000000000000001;
  V := 1 shl 33; V := -1 shr 1; V := Int64(1) shl 40; V := $100000000 shl 65; V := +5; V := 2 * -3 * 4; V := not 0;
  V := Byte(300); V := Ord('a'); V := Ord(#200); V := Ord('€'); V := Succ(1); V := Pred(ssDone); V := not True;
  V := varByte + 1; V := -7 mod 3; V := -7 div 2; V := MaxInt + 1; V := $100000000 + 0.5; V := $FFFFFFFF + 0.5;
end;
procedure Reals;
begin
  E := 0.0; E := -0.0; E := 1.; E := 0.1; E := 3.14159265358979; E := 1e10; E := 1.5E-7; E := 2.5e+3; E := 1.e2;
  E := 0.000001234; E := 123456789.987654321; E := 1e100; E := 1.7e308; E := 4.9e-324; E := 1e-45; E := 7e33;
  E := 3e4000;
  E := 3.141592653589793238462643383279502884197; E := 99999999999999999999999.5; E := 1e-4000; E := 123.456e-600;
  E := 0.1 + 0.2; E := 1 / 3.0; E := 1.1 * 1.1; E := 1.0 - 1; E := 2 - 0.3; E := 1e30 + 1; V := 0.1 < 0.2; V := 1 = 1.0;
end;
procedure Texts;
begin
  V := ''; V := 'a'; V := ''''; V := 'it''s'; V := ''''''; V := #13; V := #13#10; V := #$41; V := #256; V := #$20AC#1;
  V := #65536; V := #$FFFFFFFF; V := #99999999999; V := 'a'#9'b'; V := 'a' #13 { gap } #10 'b'; V := '😀'; V := 'я';
  V := #127#128#129#130#141#143#144#157#159#160#200#255; V := #128; V := ''#128; V := Chr(128); V := Chr(300);
  V := Chr(128) + 'x'; V := 'x' + Chr(128); V := 'a' + 'b'; V := #13 + #10; V := #13#10 + 'Grüße € “я” 😀';
  V := #13 + 'ĀāĂăĄąĆćČčĎďĐđĒēĘęĚěĞğĦħĪīİıĹĺĽľŁłŃńŇňŐőŒœŔŕŘřŚśŞşŠšŢţŤťŦŧŮůŰűŸŹźŻżŽž';
  V := #13 + 'αβγδεζηθικλμνξοπρστυφχψωΓΔΘΣΦΩ абвгд 漢字 かな ‐‑‒–—―‘’‚“”„†‡•…‰′″‹›⁄−∞≈≤≥→←№™Ａｚ！ếạȘșȚț';
  V := 'a' = #97; V := #200 = 'È'; V := 'ab' <> 'AB'; S := #0; A := 'text'; C := #200; S := C + #13 + #10 + S;
  V := Sum; V := Cut; V := One; V := Copied; V := Mixed; V := Wide; V := Half; V := Real; V := Big; V := Lost;
  V := Step; V := Next; V := Same; V := Both; V := Mask; V := Minus; V := Whole; V := Grouped; V := Wide[1];
  V := 'abc'[2]; V := S + 'abc'[2]; V := ('a' + 'b')[1]; V := toString;
end;
