// Whether Explorer is told that file types have changed.
function SsFileTypes_NeedRefresh: Boolean; forward;
