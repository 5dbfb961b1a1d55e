namespace AuditoryModel.Operations;

internal sealed class ListCommand() : Operation("The catalogue of temperaments", "auditory temperament list")
{
    protected override void Run(Call call)
    {
        using (var rows = call.Rows(new("name"), new("notes", "0"), new("description")))
        {
            foreach (var tuning in Temperaments.All)
                rows.Add(tuning.Name, tuning.Notes, tuning.Description);
        }

        call.Explain("Also Nedo for N equal steps (19edo), li:a=CENTS for Li's family, and any .scl, .tun or .syx file.");
    }
}
