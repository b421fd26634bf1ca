// Whether the product gets an entry under Installed apps.
function SsListing_IsWanted: Boolean; forward;
