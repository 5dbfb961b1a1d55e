global using AuditoryModel.Operations;
global using static System.FormattableString;
