// A constant in a condition. One that this PC lacks, such as a 64-bit folder, stays as it is and so matches nothing.
function SsOperand_Expand(Constant: String): String;
begin
  try
    Result := ExpandConstant(Constant);
  except
    Result := Constant;
  end;
end;
