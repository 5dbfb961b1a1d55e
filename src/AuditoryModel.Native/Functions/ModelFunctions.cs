namespace AuditoryModel.Native;

internal static class ModelFunctions
{
    public static void Consonance(Request request, Table table)
    {
        var models = new ModelOptions(request);
        var rows = SoundOptions.Use(request, sound =>
            models.Answered(Models.MeasureEach(sound, models.Chosen), (_, value) => value.Refusal));
        table.Texts("model", rows, row => row.Model.Info.Id);
        table.Numbers("value", rows, row => row.Result.Value);
        table.Numbers("revision", rows, row => row.Model.Revision);
    }

    public static void Catalogue(Request _, Table table)
    {
        table.Texts("model", Models.All, model => model.Info.Id);
        table.Texts("family", Models.All, model => ModelOptions.FamilyName(model.Info.Family));
        table.Texts("higher_is", Models.All, model => model.Info.HigherIs == Direction.Consonant ? "consonant" : "dissonant");
        table.Texts("citation", Models.All, model => model.Info.Citation);
        table.Texts("unit", Models.All, model => model.Info.Unit);
        table.Texts("needs", Models.All, model => model.Needs.Length > 0 ? model.Needs : null);
        table.Numbers("revision", Models.All, model => model.Revision);
    }
}
