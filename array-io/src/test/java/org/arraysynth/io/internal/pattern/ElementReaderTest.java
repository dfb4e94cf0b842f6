package org.arraysynth.io.internal.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.arraysynth.core.InputException;
import org.arraysynth.core.model.ElementPattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every file holds a field of 1, 0.5 and 0.1 at θ = 0°, 45° and 90° toward +x, and 1, 0.25 and 0.1 toward −x. */
class ElementReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "theta_deg,field|-90,0.1|-45,0.25|0,1|45,0.5|90,0.1",
                "Theta (deg);Phi (deg);level_db|0;0;6|45;0;-0,0206|90;0;-14|0;180;6|45;180;-6,0412|90;180;-14",
                "\"Theta [deg]\",\"GainTotal [] - Freq='1GHz' Phi='0deg'\",\"GainTotal [] - Freq='1GHz' Phi='180deg'\",\"GainTotal [] - Freq='2GHz' Phi='0deg'\"|0,4,4,1|45,1,0.25,1|90,0.04,0.04,1",
                "\"Freq [GHz]\",\"Phi [deg]\",\"Theta [deg]\",\"dB(GainTotal) []\"|1,0,-90,-20|1,0,-45,-12.0412|1,0,0,0|1,0,45,-6.0206|1,0,90,-20",
                "Theta [deg.]  Phi   [deg.]  Abs(Dir.)[      ]   Abs(Theta)[      ]|------------|0.000 0.000 1.0e+000 7|45.000 0.000 2.5e-001 7|90.000 0.000 1.0e-002 7|0.000 180.000 1 7|45.000 180.000 0.0625 7|90.000 180.000 0.01 7",
                "Theta,Phi,dB20(GainTotal) []|0,0,0|45,0,-12.0412|90,0,-40|0,180,0|45,180,-24.0824|90,180,-40",
                "Theta,Phi,mag(rETheta) [mV],ang_deg(rETheta) [deg],mag(rEPhi) [V],gain_len [mm]|0,0,600,9,0.8,5|45,0,300,9,0.4,5|90,0,100,9,0,5|0,180,600,9,0.8,5|45,180,0,9,0.25,5|90,180,0,9,0.1,5",
                "Theta,dB(RealizedGainLHCP) [],dB(RealizedGainRHCP) []|-90,-Inf,-20|-45,-15.0515,-15.0515|0,0,-inf|45,-9.0309,-9.0309|90,-20,-INF",
                "\"Phi [deg]\",\"rETotal [V] - Theta='0deg'\",\"rETotal [V] - Theta='45deg'\",\"rETotal [V] - Theta='90deg'\"|0,1,0.5,0.1|180,1,0.25,0.1",
                "theta,gain_dbi_phi0,gain_dbi_phi180|0,26,26|45,19.9794,13.9588|90,6,6",
                "theta,gain|-90,0.01|-45,0.0625|0,1|45,0.25|90,0.01",
                "##File Type: Far field|#Frequency: 1E9|#No. of Theta Samples: 5|#No. of Phi Samples: 1|# \"Theta\" \"Phi\" \"Gain(Total)\"|-90 0 1|-45 0 8.9588|0 0 21|45 0 14.9794|90 0 1|#Frequency: 9E9|#No. of Theta Samples: 1|# \"Theta\" \"Phi\" \"Gain(Total)\"|0 0 0",
                "0 90 3|0 180 2|Frequencies 1|Frequency 1e9|0.6 0 0 0.8|1 0 0 0|0.3 0.4 0 0|0 0 0.25 0|0.1 0 0 0|0 0 0 0.1",
                "// CST Farfield Source File|// Version:|3.0|// Data Type|Farfield|// #Frequencies|1|// Position|0 0 0|// Powers, Frequency|1|1|1|1e9|// >> Total #phi samples, total #theta samples|2 3|// >> Phi, Theta|0 0 1 0 0 0|0 45 0.5 0 0 0|0 90 0.1 0 0 0|180 0 1 0 0 0|180 45 0 0 0 0.25|180 90 0.1 0 0 0"
            })
    void everyLayoutGivesTheSameField(String lines) throws IOException {
        ElementPattern element = read(lines);
        double half = Math.sqrt(0.5);
        assertThat(new double[] {
                    element.power(half, 0, half),
                    element.power(-half, 0, half),
                    element.power(1, 0, 0),
                    element.power(0, 0, -1)
                })
                .containsExactly(new double[] {0.25, 0.0625, 0.01, 0}, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "theta_deg,field|0,0|45,-3|90,-20 # level_db",
                "theta_deg,gain|0,8|45,5|90,1 # not certain",
                "theta_deg,level|0,1|45,0.5|90,0.1 # not certain",
                "0 1|45 0.5|90 0.1 # no header",
                "theta,sqrt(GainTotal) []|0,1|45,0.5|90,0.1 # level_db",
                "theta,mag(rETotal)^2 []|0,1|45,0.5|90,0.1 # level_db",
                "theta,re(rETheta) [V]|0,1|45,0.5|90,0.1 # one part",
                "theta,phi,field|0,30,1|90,30,0.1|0,60,1|90,60,0.1 # phi from 30 to 60",
                "theta,rETotal [V] - len='1mm',rETotal [V] - len='2mm'|0,1,1|90,0.1,0.2 # several values of 'len'",
                "len [mm],theta,field|1,0,1|1,90,0.1|2,0,1|2,90,0.2 # several values of 'len [mm]'",
                "theta_deg,field|0,1|0.7,0.5|1.57,0 # in degrees",
                "theta_deg,field|0,1|90,0|90,1 # e.txt:4",
                "0 90 3|0 180 2|1 0 0 0|1 0 0 0| # 6 directions"
            })
    void faultsNameTheirRemedy(String lines, String remedy) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(InputException.class).hasMessageContaining(remedy);
    }

    private ElementPattern read(String lines) throws IOException {
        return ElementReader.read(
                Files.writeString(folder.resolve("e.txt"), lines.replace('|', '\n')),
                OptionalDouble.of(1e9),
                note -> {});
    }

    @Test
    void aLoneCutAcrossTheLineGetsANote() throws IOException {
        List<String> notes = new ArrayList<>();
        ElementReader.read(
                Files.writeString(folder.resolve("cut.csv"), "theta,phi,field\n0,90,1\n90,90,0.1\n"),
                OptionalDouble.empty(),
                notes::add);
        assertThat(notes).anyMatch(note -> note.contains("phi 90") && note.contains("give that cut too"));
    }

    @Test
    void aReportInStepsOfOneDegreeIsRead() throws IOException {
        StringBuilder text = new StringBuilder("Phi [deg],Theta [deg],dB(GainTotal) []");
        for (int i = 0; i < 361 * 361; i++) {
            int theta = i % 361 - 180;
            text.append('|')
                    .append(Math.floorDiv(i, 361) - 180)
                    .append(',')
                    .append(theta)
                    .append(",-")
                    .append(Math.abs(theta));
        }
        assertThat(read(text.toString()).power(0.5, 0, Math.sqrt(0.75))).isCloseTo(1e-3, within(1e-9));
    }
}
