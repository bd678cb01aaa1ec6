// What starting .NET costs by itself.
return 0;
