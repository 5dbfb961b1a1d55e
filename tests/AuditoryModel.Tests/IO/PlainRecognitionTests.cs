namespace AuditoryModel.Tests;

public class PlainRecognitionTests : Scratch
{
    [Theory]
    [InlineData("sphere")]
    [InlineData("w64")]
    [InlineData("caf")]
    [InlineData("au")]
    public void A_plain_container_is_known_by_its_content_and_is_not_taken_for_raw_PCM(string kind)
    {
        string path = Save("a.wav", FieldedFile.Of(kind).Bytes);
        using var decoder = AudioFormats.Open(path, raw: null);
        Assert.IsType<PcmDecoder>(decoder);
        Assert.Equal(8000, decoder.SampleRate);
        Run.Refuses("has a header that states its format", "consonance", path, "--rate", "8000");
    }
}
