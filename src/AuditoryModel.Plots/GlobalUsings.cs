global using static AuditoryModel.Plots.LabelText;
