// Give one event several handlers
// Lets code from different places, and your recipes, all act on the same event.
//
// Give each handler a name of its own and an event attribute. Those of recipes run first, then
// yours from the top down, and last the one that has the event's own name. The first to return
// False ends the chain, and here Setup too.

<event('InitializeSetup')>
function FirstAtStart: Boolean;
begin
  Log('The first handler runs.');
  Result := ExpandConstant('{param:Refuse|no}') = 'no';
end;

<event('InitializeSetup')>
function SecondAtStart: Boolean;
begin
  Log('The second handler runs.');
  Result := True;
end;
